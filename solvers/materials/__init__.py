"""Grades and their strengths, their designations, and the user's own."""
