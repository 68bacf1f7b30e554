"""The commands of the toolbars and the menu."""
