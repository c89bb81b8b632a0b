title: OpenThread on Zephyr
