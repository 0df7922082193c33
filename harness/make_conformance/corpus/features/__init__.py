"""Features, such as `option:-n`: the things that a make can lack, and which of them each case uses."""
