NAME := $(strip out )
$(NAME): in
	cp $< $@
