<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gmdesk">
    <comment>gmdesk project</comment>
    <comment xml:lang="es">Proyecto de gmdesk</comment>
    <icon name="gmdesk"/>
    <glob pattern="*.gmdesk"/>
  </mime-type>
</mime-info>
