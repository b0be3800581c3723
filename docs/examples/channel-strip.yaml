uid: proaudio_channel_strip
tags: [proaudio]
props:
  parameters:
    - { name: title, label: Title, type: TEXT }
    - { name: gain, label: Gain, type: TEXT, context: item }
    - { name: mute, label: Mute, type: TEXT, context: item }
    - { name: level, label: Level, type: TEXT, context: item }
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
              visible: =!!props.level
              color: green
              progress: =100 * (Number.parseFloat(items[props.level].state) - props.meterMin) / (props.meterMax - props.meterMin) || 0
          # A slider sends its own bound when the state lies beyond it. So the range follows the state, and "key"
          # rebuilds the slider whenever the range changes. Without a level there is no knob to show a false one.
          - component: oh-slider
            config:
              visible: =!!props.gain && !Number.isNaN(Number.parseFloat(items[props.gain].state))
              item: =props.gain
              min: =Math.min(props.min, Number.parseFloat(items[props.gain].state))
              max: =Math.max(props.max, Number.parseFloat(items[props.gain].state))
              key: =Math.min(props.min, Number.parseFloat(items[props.gain].state)) + ':' + Math.max(props.max, Number.parseFloat(items[props.gain].state))
              step: 0.5
              ignoreDisplayState: true
              vertical: true
              label: true
              style: { height: 200px }
          - component: Label
            config:
              visible: =!!props.gain
              text: =items[props.gain].displayState || items[props.gain].state
          - component: oh-button
            config:
              visible: =!!props.mute
              text: Mute
              color: red
              outline: true
              fill: =items[props.mute].state === 'ON'
              action: toggle
              actionItem: =props.mute
              actionCommand: "ON"
              actionCommandAlt: "OFF"
