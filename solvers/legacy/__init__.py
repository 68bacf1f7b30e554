"""Format 1's rules, which stored designs and old macros still follow. Nothing new is added here."""
