export { default } from '../../uploads/[id]/layout'
