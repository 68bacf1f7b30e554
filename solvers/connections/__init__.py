"""How a coupling holds each machine: a class for each way, and what they share."""
