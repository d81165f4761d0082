import { processConfig } from '@/lib/runtime/config'
import { openContext } from '@/lib/runtime/open-context'
import { startCheckSlots } from '@/lib/runtime/worker/check-slots'
import { startRecurringJobs } from '@/lib/runtime/worker/recurring-jobs'
import { startUploadSlots } from '@/lib/runtime/worker/upload-slots'
import { runProcess } from './run-process'

await runProcess(async () => {
  const config = processConfig()
  const connection = openContext('worker', config)
  const services = await Promise.all([
    startUploadSlots(connection),
    startCheckSlots(connection),
    startRecurringJobs(connection.context, config.databaseUrl),
  ])
  return async () => {
    await Promise.all(services.map((service) => service.stop()))
    await connection.close()
  }
})
