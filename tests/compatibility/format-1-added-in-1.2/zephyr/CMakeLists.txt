find_package(Zephyr REQUIRED)
project(tag)
