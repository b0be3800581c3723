<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <!-- Ranges, steps and options come from each parameter at run time. The device is the truth, so all veto auto-update. -->
  <!-- Main UI lists no options for a number that is tagged as a control. Other writable numbers are tagged at run time. -->
  <!-- Decibels are plain numbers, because openHAB calculates with the power ratio of a quantity in dB. -->

  <channel-type id="gain">
    <item-type>Number</item-type>
    <label>Gain</label>
    <description>The level in dB, as a plain number.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Control</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:fader"/>
  </channel-type>

  <channel-type id="extra-gain" advanced="true">
    <item-type>Number</item-type>
    <label>Gain</label>
    <description>The level in dB, as a plain number.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Control</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:fader"/>
  </channel-type>

  <channel-type id="volume">
    <item-type>Dimmer</item-type>
    <label>Volume</label>
    <description>The level, linear in dB from the minimum to the maximum gain.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Control</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:fader"/>
  </channel-type>

  <channel-type id="mute">
    <item-type>Switch</item-type>
    <label>Mute</label>
    <category>SoundVolume_Mute</category>
    <tags>
      <tag>Switch</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="extra-mute" advanced="true">
    <item-type>Switch</item-type>
    <label>Mute</label>
    <category>SoundVolume_Mute</category>
    <tags>
      <tag>Switch</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="source">
    <item-type>Number</item-type>
    <label>Source</label>
    <category>Receiver</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:names"/>
  </channel-type>

  <channel-type id="named-source">
    <item-type>String</item-type>
    <label>Source</label>
    <category>Receiver</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:names"/>
  </channel-type>

  <channel-type id="level" advanced="true">
    <item-type>Number</item-type>
    <label>Level</label>
    <description>The signal level.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Measurement</tag>
      <tag>SoundVolume</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="clip" advanced="true">
    <item-type>Switch</item-type>
    <label>Clip</label>
    <description>On while the signal clips.</description>
    <category>Alarm</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="temperature" advanced="true">
    <item-type>Number:Temperature</item-type>
    <label>Temperature</label>
    <category>Temperature</category>
    <tags>
      <tag>Measurement</tag>
      <tag>Temperature</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="fault">
    <item-type>Switch</item-type>
    <label>Fault</label>
    <description>On while there is a fault.</description>
    <category>Alarm</category>
    <tags>
      <tag>Alarm</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="strip-fault" advanced="true">
    <item-type>Switch</item-type>
    <label>Fault</label>
    <description>On while there is a fault.</description>
    <category>Alarm</category>
    <tags>
      <tag>Alarm</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="name" advanced="true">
    <item-type>String</item-type>
    <label>Name</label>
    <category>Text</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="standby" advanced="true">
    <item-type>Switch</item-type>
    <label>Standby</label>
    <description>On while the device is in standby.</description>
    <category>Switch</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="power">
    <item-type>Switch</item-type>
    <label>Power</label>
    <description>The opposite of standby.</description>
    <category>Switch</category>
    <tags>
      <tag>Switch</tag>
      <tag>Power</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="preset">
    <item-type>Number</item-type>
    <label>Preset</label>
    <description>Recalls a preset. What it sets is heard before any maximum gain can lower it.</description>
    <category>MediaControl</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:names"/>
  </channel-type>

  <channel-type id="strip-preset" advanced="true">
    <item-type>Number</item-type>
    <label>Preset</label>
    <description>Recalls a preset. What it sets is heard before any maximum gain can lower it.</description>
    <category>MediaControl</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
    <config-description-ref uri="channel-type:proaudio:names"/>
  </channel-type>

  <channel-type id="alarms">
    <item-type>String</item-type>
    <label>Alarms</label>
    <description>The active alarms by name.</description>
    <category>Alarm</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="switch" advanced="true">
    <item-type>Switch</item-type>
    <label>Switch</label>
    <category>Switch</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="number" advanced="true">
    <item-type>Number</item-type>
    <label>Number</label>
    <category>Settings</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="decibel" advanced="true">
    <item-type>Number</item-type>
    <label>Decibels</label>
    <description>Decibels, as a plain number.</description>
    <category>Settings</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="frequency" advanced="true">
    <item-type unitHint="Hz">Number:Frequency</item-type>
    <label>Frequency</label>
    <category>Settings</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="duration" advanced="true">
    <item-type unitHint="ms">Number:Time</item-type>
    <label>Duration</label>
    <category>Time</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="voltage" advanced="true">
    <item-type unitHint="V">Number:ElectricPotential</item-type>
    <label>Voltage</label>
    <category>Energy</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="impedance" advanced="true">
    <item-type>Number:ElectricResistance</item-type>
    <label>Impedance</label>
    <category>Energy</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="text" advanced="true">
    <item-type>String</item-type>
    <label>Text</label>
    <category>Text</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="alarm" advanced="true">
    <kind>trigger</kind>
    <label>Alarm</label>
    <description>Fires RAISED or CLEARED, followed by a blank and the name of the alarm.</description>
    <category>Alarm</category>
    <event/>
  </channel-type>
</thing:thing-descriptions>
