uid: proaudio_channel_strip
tags: [proaudio]
props:
  parameters:
    - { name: title, label: Title, type: TEXT, default: Hall }
    - { name: gain, label: Gain, type: TEXT, context: item, default: Hall_Gain }
    - { name: mute, label: Mute, type: TEXT, context: item, default: Hall_Mute }
    - { name: level, label: Level, type: TEXT, context: item, default: Hall_Level }
    - { name: min, label: Lowest Gain, type: INTEGER, default: "-60" }
    - { name: max, label: Highest Gain, type: INTEGER, default: "0" }
    - { name: meterMin, label: Meter Empty At, type: INTEGER, default: "-20" }
    - { name: meterMax, label: Meter Full At, type: INTEGER, default: "50" }
  parameterGroups: []
component: f7-card
config:
  title: =props.title
slots:
  default:
    - component: f7-card-content
      config:
        style: { display: flex, flex-direction: column, align-items: center, gap: 16px }
      slots:
        default:
          - component: f7-progressbar
            config:
              color: green
              progress: =100 * (Number.parseFloat(items[props.level].state) - props.meterMin) / (props.meterMax - props.meterMin) || 0
          - component: oh-slider
            config:
              item: =props.gain
              min: =Number.parseFloat(props.min)
              max: =Number.parseFloat(props.max)
              step: 0.5
              vertical: true
              label: true
              releaseOnly: true
              style: { height: 200px }
          - component: Label
            config:
              text: =items[props.gain].displayState || items[props.gain].state
          - component: oh-button
            config:
              text: Mute
              color: red
              outline: true
              fill: =items[props.mute].state === 'ON'
              action: toggle
              actionItem: =props.mute
              actionCommand: "ON"
              actionCommandAlt: "OFF"
