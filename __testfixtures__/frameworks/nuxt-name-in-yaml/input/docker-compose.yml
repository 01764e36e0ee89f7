services:
  api:
    image: x
