"""The task panel and the sizing dialogs."""
