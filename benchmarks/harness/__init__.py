"""What the workloads are written with: the tools, their downloads, and the timing."""
