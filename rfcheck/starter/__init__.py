"""What `rfcheck init` finds in a repository, and the declaration that it writes."""
