<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>CouplingWorkbench</name>
  <description>Designs, verifies and sizes shaft couplings, and shows on the model what would fail.</description>
  <version>0.2.0</version>
  <date>2026-12-25</date>
  <maintainer email="">The Coupling Workbench maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>resources/icons/workbench.svg</icon>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <classname>CouplingWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>resources/icons/workbench.svg</icon>
      <freecadmin>0.20.0</freecadmin>
      <depend type="internal">part</depend>
      <depend type="internal">mesh</depend>
      <depend type="internal">spreadsheet</depend>
      <depend type="internal">techdraw</depend>
      <depend type="python">numpy</depend>
      <depend type="python" optional="true">scipy</depend>
      <depend type="python" optional="true">matplotlib</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <depend type="python" optional="true">ezdxf</depend>
      <tag>coupling</tag>
      <tag>drivetrain</tag>
    </workbench>
  </content>
</package>
