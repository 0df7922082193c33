section: 7.3
rule: A branch chosen for `-t` or `-n` runs its lines when they are marked with `+`.
cases:
  - name: touch
    cites: [7.3/6, 7.3/7, 7.3/8, 10.5.3/12, 7.2/18, 8.2/29, 8.2/56, 9.3/18, 7.2/17, 7.3/3, 9.3/26, 7.2/43]
    makefile: |
      stamp:
      ifneq (,$(findstring t,$(firstword -$(MAKEFLAGS))))
      	+@echo touched >$@
      else
      	@echo built >$@
      endif
    steps:
      - args: [-t]
        expect:
          stdout: |
            {{lines}}
          files: {stamp: "touched\n"}
      - remove: [stamp]
        expect:
          files: {stamp: "built\n"}
  - name: dry-run
    cites: [7.3/1, 7.3/8, 9.3/5, 9.3/6, 7.2/18, 8.2/29, 8.2/56, 7.2/17, 7.3/3, 9.3/26, 7.2/43]
    makefile: |
      all:
      ifneq (,$(findstring n,$(firstword -$(MAKEFLAGS))))
      	+echo dry
      endif
      	echo real
    args: [-n]
    expect:
      stdout: |
        echo dry
        dry
        echo real
