section: 5.3.1
rule: Under `.ONESHELL` the shell gets the recipe as one text, with a newline between its lines.
since: 3.82
cases:
  - name: one-argument
    cites: [5.3.1/4, 5.3.1/5, 5.3.2/4, 5.3.2/1, 5.3.2/3]
    makefile: |
      .ONESHELL:
      SHELL = ./interp
      all:
      	@first
      	second
    files:
      interp:
        mode: 755
        text: |
          #!/bin/sh
          printf '<%s>\n' "$@"
    expect:
      stdout: |
        <-c>
        <first
        second>
  - name: compound-command
    cites: [5.3.1/4, 5.3.1/5]
    makefile: |
      .ONESHELL:
      all:
      	@for n in 1 2
      	do
      	  echo "pass $$n"
      	done
    expect:
      stdout: |
        pass 1
        pass 2
  - name: here-document
    cites: [5.3.1/4, 5.3.1/5, 10.5.3/12]
    makefile: |
      .ONESHELL:
      out:
      	@cat >$@ <<END
      	for $@
      	END
    expect:
      files: {out: "for out\n"}
  - name: backslash-still-reaches-the-shell
    cites: [5.3.1/5, 5.1.1/5, 5.1.1/7, 5.3.1/4]
    makefile: |
      .ONESHELL:
      all:
      	@printf '%s\n' 'a\
      	b' c\
      	d
      	echo e
    expect:
      stdout: |
        a\
        b
        cd
        e
  - name: blank-lines-are-dropped-unless-tabbed
    cites: [5.3.1/5, 5.1/7, 5.1/9, 5.3.1/4, 3.1/16]
    makefile: |
      .ONESHELL:
      all:
      	@echo "a

      # for make
      	b
      	
      	c"
    expect:
      stdout: |
        a
        b

        c
  - name: canned-sequence-joins-in
    cites: [5.3.1/4, 5.3.1/12, 5.8/15, 6.8/4]
    makefile: |
      .ONESHELL:
      define steps
      v=$$v-b
      @v=$$v-c
      endef
      all: ; @v=a
      	$(steps)
      	echo $$v
    expect:
      stdout: |
        a-b-c
