"""What each build system makes a build of, and which radios a firmware turns on."""
