// Drives the protocol.js of macoss/companion-module-powersoft-amplifier, whose path is the argument, for PeerComparison.
// Each line of input is a command with its numbers, and gets one line in answer.
const readline = require('node:readline')
const Protocol = require(process.argv[2])

const silentCompanion = { log() {}, updateStatus() {} }
const amplifiers = new Map()

async function amplifierAt(port) {
  if (!amplifiers.has(port)) {
    amplifiers.set(port, new Protocol(silentCompanion))
    await amplifiers.get(port).connect('127.0.0.1', port)
  }
  return amplifiers.get(port)
}

const commands = {
  version: () => process.version,

  // Returns the nanoseconds that it took.
  async toggle(count, port) {
    const amplifier = await amplifierAt(port)
    const start = process.hrtime.bigint()
    for (let number = 0; number < count; number++) {
      if (!(await amplifier.setOutputMute(0, number % 2 === 0))) {
        throw new Error('A mute was not acknowledged')
      }
    }
    return process.hrtime.bigint() - start
  },

  // Mutes the outputs of each amplifier one after the other, and returns how many mutes were acknowledged.
  async mute(outputs, ...ports) {
    let acknowledged = 0
    await Promise.all(
      ports.map(async (port) => {
        const amplifier = await amplifierAt(port)
        for (let output = 0; output < outputs; output++) {
          if (await amplifier.setOutputMute(output, true)) {
            acknowledged++
          }
        }
      }),
    )
    return acknowledged
  },
}

async function main() {
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const [name, ...numbers] = line.split(' ')
    console.log(String(await commands[name](...numbers.map(Number))))
  }
  process.exit()
}

main()
