version: 1

things:
  proaudio:udp:simulators:
    isBridge: true
    label: Audio network
    config: { localAddress: 127.0.0.1 }
  proaudio:powersoft:simulators:powersoft:
    bridge: proaudio:udp:simulators
    label: Hall amplifier
    config: { host: 127.0.0.1, port: 1234, extraChannels: ["output-1#impedance"] }
    channels:
      output-2#gain:
        type: gain
        label: Balcony Gain
        config: { maxGain: -12 }
  proaudio:ashly-ne:simulators:ashly-ne:
    bridge: proaudio:udp:simulators
    label: Cafe amplifier
    config: { host: 127.0.0.1, port: 3100, minGain: -40, maxGain: -6 }
  proaudio:b3-dsp:simulators:b3-dsp:
    bridge: proaudio:udp:simulators
    label: Foyer processor
    config: { host: 127.0.0.1, port: 50000, extraChannels: ["output-1#peq-1-*"] }
  proaudio:powersoft-mezzo:simulators:powersoft-mezzo:
    bridge: proaudio:udp:simulators
    label: Lounge amplifier
    config: { host: 127.0.0.1, port: 8002 }

  proaudio:serial:ashly-protea-link:
    isBridge: true
    label: Stage rack
    # Replace serialPort with the path that the simulators print.
    config: { serialPort: /tmp/proaudio/serial, baudRate: 9600 }
  proaudio:ashly-protea:ashly-protea-link:ashly-protea:
    bridge: proaudio:serial:ashly-protea-link
    label: Stage equalizer
    config: { midiChannels: "1,2,3,4", minGain: -30 }

  proaudio:tcp:bose-esp-link:
    isBridge: true
    label: Bar connection
    config: { host: 127.0.0.1, port: 10055 }
  proaudio:bose-esp:bose-esp-link:bose-esp:
    bridge: proaudio:tcp:bose-esp-link
    label: Bar processor
    config: { model: ESP-880, groups: "1-2", modules: ["gain=#Bar & Patio", "selector/4=Bar"] }

  proaudio:tcp:bose-powermatch-link:
    isBridge: true
    label: Gym connection
    config: { host: 127.0.0.1, port: 10056 }
  proaudio:bose-powermatch:bose-powermatch-link:bose-powermatch:
    bridge: proaudio:tcp:bose-powermatch-link
    label: Gym amplifier
    config: { groups: "1" }
  proaudio:tcp:bose-powershare-link:
    isBridge: true
    label: Cafe connection
    config: { host: 127.0.0.1, port: 10057 }
  proaudio:bose-powershare:bose-powershare-link:bose-powershare:
    bridge: proaudio:tcp:bose-powershare-link
    label: Cafe amplifier
    config: { groups: "1" }

  proaudio:zone:hall:
    label: Hall
    config: { members: [powersoft/output-1, "bose-powermatch/output-8=-6 dB"], onGain: -25 }

  proaudio:zone:lounge:
    label: Lounge
    config:
      members: [powersoft-mezzo/output-1, powersoft-mezzo/output-2]
      sources: [TV=powersoft-mezzo/input-1+input-2, Chime=powersoft-mezzo/input-4]
      announceSource: Chime
      announceGain: -20
      announceSink: enhancedjavasound

# Decibels are plain numbers. Ranges and formats come from the channels.
items:
  Hall_Gain:
    type: Number
    label: Gain
    channel: proaudio:zone:hall:gain
  Hall_Volume:
    type: Dimmer
    label: Volume
    channel: proaudio:zone:hall:volume
  Hall_Mute:
    type: Switch
    label: Mute
    channel: proaudio:zone:hall:mute
  Hall_Level:
    type: Number
    label: Level
    channel: proaudio:zone:hall:level
  Hall_Balcony:
    type: Number
    label: Balcony
    channel: proaudio:powersoft:simulators:powersoft:output-2#gain
  Hall_Load:
    type: Number
    dimension: ElectricResistance
    label: Load
    channel: proaudio:powersoft:simulators:powersoft:output-1#impedance
  Hall_Power:
    type: Switch
    label: Power
    channel: proaudio:zone:hall:power
  Hall_Duck:
    type: Switch
    label: Duck
    channel: proaudio:zone:hall:duck
  Hall_Preset:
    type: Number
    label: Preset
    channel: proaudio:powersoft:simulators:powersoft:device#preset
  Hall_Fault:
    type: Switch
    label: Fault
    channel: proaudio:zone:hall:fault
  Hall_Alarms:
    type: String
    label: Alarms
    channel: proaudio:powersoft:simulators:powersoft:device#alarms
  Cafe_Volume:
    type: Dimmer
    label: Cafe
    channel: proaudio:ashly-ne:simulators:ashly-ne:output-1#volume
  Foyer_Volume:
    type: Dimmer
    label: Foyer
    channel: proaudio:b3-dsp:simulators:b3-dsp:output-1#volume
  Foyer_Bass:
    type: Number
    label: Foyer bass
    channel: proaudio:b3-dsp:simulators:b3-dsp:output-1#peq-1-gain
  Stage_Volume:
    type: Dimmer
    label: Stage
    channel: proaudio:ashly-protea:ashly-protea-link:ashly-protea:output-1#volume
  Bar_Volume:
    type: Dimmer
    label: Bar
    channel: proaudio:bose-esp:bose-esp-link:bose-esp:bar-patio#volume
  Bar_Source:
    type: Number
    label: Bar source
    channel: proaudio:bose-esp:bose-esp-link:bose-esp:bar#source
  Gym_Volume:
    type: Dimmer
    label: Gym
    channel: proaudio:bose-powermatch:bose-powermatch-link:bose-powermatch:group-1#volume
  Doorbell:
    type: Switch
    label: Doorbell
  Audio_Notice:
    type: String
    label: Last notice
