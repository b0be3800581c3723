<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="proaudio"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
    xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="zone">
    <label>Zone</label>
    <description>A room: strips of any devices that are switched, turned up and ducked together, in balance.</description>
    <category>Speaker</category>
    <channels>
      <channel id="power" typeId="zone-power"/>
      <channel id="volume" typeId="zone-volume"/>
      <channel id="gain" typeId="zone-gain"/>
      <channel id="mute" typeId="mute"/>
      <channel id="duck" typeId="duck"/>
      <channel id="silence" typeId="silence"/>
      <channel id="limit" typeId="limit"/>
      <channel id="announce" typeId="announce"/>
      <channel id="level" typeId="level"/>
      <channel id="fault" typeId="strip-fault"/>
      <channel id="problems" typeId="problems"/>
    </channels>
    <config-description>
      <parameter-group name="source">
        <label>Source</label>
      </parameter-group>
      <parameter-group name="levels">
        <label>Levels</label>
      </parameter-group>
      <parameter-group name="power">
        <label>Switching Off</label>
      </parameter-group>
      <parameter-group name="announcements">
        <label>Announcements</label>
      </parameter-group>
      <parameter name="members" type="text" multiple="true" required="true">
        <label>Members</label>
        <description>The strips of the room, such as hall/output-1, or whole zones and devices. Add an offset like this: sub/output-2=-6 dB.</description>
        <limitToOptions>false</limitToOptions>
      </parameter>
      <parameter name="source" type="text" groupName="source">
        <label>Source Selector</label>
        <description>A device's source or preset channel, such as dsp/bar#source. The zone then has a source channel.</description>
        <limitToOptions>false</limitToOptions>
      </parameter>
      <parameter name="sources" type="text" multiple="true" groupName="source">
        <label>Sources on a Matrix</label>
        <description>In place of a selector: one source to a line, with its inputs, such as TV=amp/input-1+amp/input-2.</description>
      </parameter>
      ${settings.gain}
      <parameter name="onGain" type="text" groupName="levels">
        <label>Switch-On Gain (dB)</label>
        <description>The level that power ON leads to. If empty, the zone returns to its last level.</description>
      </parameter>
      <parameter name="duckBy" type="text" groupName="levels">
        <label>Duck By (dB)</label>
        <description>How far ducking lowers the zone.</description>
        <default>15</default>
      </parameter>
      <parameter name="fadeTime" type="text" groupName="levels">
        <label>Fade Time (s)</label>
        <description>How long power and ducking take, up to 60.</description>
        <default>1</default>
      </parameter>
      <parameter name="standbyAfter" type="text" groupName="power">
        <label>Standby After (min)</label>
        <description>An amplifier goes to standby once all its zones have been off this long, and its other outputs are muted. If empty or 0, never.</description>
      </parameter>
      <parameter name="offAfter" type="text" groupName="power">
        <label>Off After (min)</label>
        <description>The zone switches off once its meters have shown no signal this long. If empty or 0, never.</description>
      </parameter>
      <parameter name="announceGain" type="text" groupName="announcements">
        <label>Announcement Gain (dB)</label>
        <description>The level of announcements. With it they are also heard while the zone is off.</description>
      </parameter>
      <parameter name="announceSource" type="text" groupName="announcements">
        <label>Announcement Source</label>
        <description>The name or number of the source that announcements come from.</description>
      </parameter>
      <parameter name="announceSink" type="text" groupName="announcements">
        <label>Announcement Sink</label>
        <description>The audio sink that is wired to the amplifier. The zone is then an audio sink itself, for say and playSound.</description>
        <limitToOptions>false</limitToOptions>
      </parameter>
    </config-description>
  </thing-type>

  <!-- Unlike a device's, these take no settings: the zone's own hold. -->

  <channel-type id="zone-power">
    <item-type>Switch</item-type>
    <label>Power</label>
    <description>On wakes the amplifiers and fades in. Off fades out and mutes.</description>
    <category>Switch</category>
    <tags>
      <tag>Switch</tag>
      <tag>Power</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="zone-volume">
    <item-type>Dimmer</item-type>
    <label>Volume</label>
    <description>The level, linear in dB from the minimum to the maximum gain.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Control</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="zone-gain" advanced="true">
    <item-type>Number</item-type>
    <label>Gain</label>
    <description>The level in dB, as a plain number. Each member gets it plus its offset.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Control</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="duck" advanced="true">
    <item-type>Switch</item-type>
    <label>Duck</label>
    <description>Lowers the zone, as for a telephone call.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="silence" advanced="true">
    <item-type>Switch</item-type>
    <label>Silence</label>
    <description>Mutes the zone at once, and keeps it muted until this is switched off.</description>
    <category>SoundVolume_Mute</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="limit" advanced="true">
    <item-type>Number</item-type>
    <label>Limit</label>
    <description>The highest level in dB, as for quiet hours. At the maximum gain there is no limit.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Setpoint</tag>
      <tag>SoundVolume</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="announce" advanced="true">
    <item-type>Switch</item-type>
    <label>Announce</label>
    <description>Switches to the source and level for announcements, for five minutes at most.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="joined" advanced="true">
    <item-type>Switch</item-type>
    <label>Joined</label>
    <description>For a zone of zones. While on, a command to one of them goes to all.</description>
    <category>Door</category>
    <tags>
      <tag>Switch</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="problems">
    <item-type>String</item-type>
    <label>Problems</label>
    <description>What needs attention. Empty when all is well.</description>
    <category>Error</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
  </channel-type>

  <channel-type id="zone-source">
    <item-type>Number</item-type>
    <label>Source</label>
    <description>What the room plays.</description>
    <category>Receiver</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="zone-named-source">
    <item-type>String</item-type>
    <label>Source</label>
    <description>What the room plays.</description>
    <category>Receiver</category>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>
</thing:thing-descriptions>
