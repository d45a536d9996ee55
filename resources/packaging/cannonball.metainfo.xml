<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>cannonball.desktop</id>
  <name>Cannonball</name>
  <summary>Watch close-packed stacks of balls get their colors</summary>
  <description>
    <p>
      Cannonball is a 3D visualizer for multicoloring cannonball graphs: each ball of a close-packed stack gets as
      many channels as it demands, and touching balls share none. It is made for teaching the 11/6-approximation
      algorithm of Šparl, Witkowski and Žerovnik (arXiv:1307.2688), and for studying its proof.
    </p>
    <ul>
      <li>Stack layers, paint demands, and step through the algorithm</li>
      <li>Check each lemma on your own input</li>
      <li>Open tables and XYZ coordinates, and export colorings and figures</li>
    </ul>
  </description>
  <launchable type="desktop-id">cannonball.desktop</launchable>
  <provides>
    <binary>cannonball</binary>
    <binary>cannonball-cli</binary>
    <mediatype>application/x-cannonball</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
