name: Example Test Laboratory
address: 2 Example Road, Springfield
