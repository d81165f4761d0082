'use client'

export { FaultNotice as default } from '@/components/shell/fault-notice'
