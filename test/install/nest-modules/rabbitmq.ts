import { EventEmitter, once } from 'node:events'
import { RabbitMQModule, RabbitSubscribe } from '@golevelup/nestjs-rabbitmq'
import { Injectable } from '@nestjs/common'
import amqplib from 'amqplib'
import { Public } from 'dpop-guard/nest'
import { PLATFORMS, report, serve } from './serve.ts'

const ran = []

@Injectable()
class Jobs {
  @RabbitSubscribe({ queue: 'closed' }) closed() {
    ran.push('closed')
  }
  @RabbitSubscribe({ queue: 'public' }) @Public() open() {
    ran.push('public')
  }
}

// This channel stands in for the broker. It gives each consumer one message, and records what becomes of that.
const outcomes = {}
const broker = new EventEmitter()
const settled = once(broker, 'settled')

function settle({ queue }, outcome) {
  outcomes[queue] = outcome
  if (Object.keys(outcomes).length === 2) broker.emit('settled')
}

const channel = Object.assign(new EventEmitter(), {
  prefetch: async () => {},
  assertQueue: async (queue) => ({ queue }),
  async consume(queue, onMessage) {
    setImmediate(onMessage, { queue, content: Buffer.from('{}'), fields: {}, properties: {} })
    return { consumerTag: queue }
  },
  ack: (message) => settle(message, 'acknowledged'),
  nack: (message, _allUpTo, requeue) => settle(message, requeue ? 'requeued' : 'dropped'),
})
amqplib.connect = async () => Object.assign(new EventEmitter(), { createConfirmChannel: async () => channel })

report(async () => {
  // Nothing connects to this address, because `connect` is replaced above.
  const imports = [RabbitMQModule.forRoot({ uri: 'amqp://broker.invalid', enableDirectReplyTo: false })]
  await serve(PLATFORMS.Express(), { imports, providers: [Jobs] })
  await settled
  return { ran, outcomes }
})
