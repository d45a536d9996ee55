<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cannonball">
    <comment>Cannonball stack</comment>
    <sub-class-of type="application/json"/>
    <icon name="cannonball"/>
    <glob pattern="*.cannonball"/>
  </mime-type>
</mime-info>
