section: 9.8
rule: Scripts and editors read parts of the output of `-p`, `-d` and `--version`.
basis: observed
cases:
  - name: list-of-targets
    rule: In the data base each file is one paragraph after `# Files`, and a file that is no target starts with a comment.
    makefile: |
      all:
      	@$(MAKE) -pRrq -f sub.mk nothing 2>/dev/null | awk -f targets.awk | sort
    files:
      targets.awk: |
        BEGIN { RS = ""; FS = ":" }
        /^# Files/ { listing = 1 }
        listing && $1 !~ /^[#.]/ { print $1 }
      sub.mk: |
        .PHONY: check
        build: source ; @:
        check: build
        	@:
        	@:
        docs/index: ; @:
    expect:
      stdout: |
        build
        check
        docs/index
  - name: built-in-rules-are-no-targets
    rule: The data base marks a built-in suffix rule as no target.
    makefile: |
      all: ;
    args: [-p]
    expect:
      stdout: |
        {{lines}}

        # Not a target:
        .c.o:
        {{lines}}
  - name: generated-targets-are-listed
    rule: The data base lists the targets of `eval` and of static pattern rules under their own names.
    makefile: |
      all: ; @$(MAKE) -pq -f sub.mk nothing 2>/dev/null | grep '^run-' | sort
    files:
      sub.mk: |
        $(foreach n,a b,$(eval run-$(n): $(n).in ; @:))
        run-c: run-%: %.in ; @:
    expect:
      stdout: |
        run-a: a.in
        run-b: b.in
        run-c: c.in
  - name: dependency-graph
    rule: Under `-Bnd`, the lines that open and close each target give the dependency graph.
    makefile: |
      all: ; @$(MAKE) -Bnd -f sub.mk | sed -n -e 's/^ *//' -e '/sub.mk/d' -e '/^Considering/p' -e '/^Finished prereq/p' -e '/^Pruning/p'
    files:
      sub.mk: |
        top: left right ; @:
        left: ; @:
        right: left ; @:
    expect:
      stdout: |
        Considering target file 'top'.
        Considering target file 'left'.
        Finished prerequisites of target file 'left'.
        Considering target file 'right'.
        Pruning file 'left'.
        Finished prerequisites of target file 'right'.
        Finished prerequisites of target file 'top'.
