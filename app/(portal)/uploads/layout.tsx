export { OfferInspector as default } from '@/components/inspector/inspector-links'
