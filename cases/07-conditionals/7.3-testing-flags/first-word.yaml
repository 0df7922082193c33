section: 7.3
rule: A conditional can find a single-letter option in the first word of `MAKEFLAGS`.
cases:
  - name: present-or-absent
    cites: [7.3/1, 7.3/3, 7.3/5, 7.3/6, 7.2/18, 8.2/29, 8.2/56, 9.8/56, 9.8/39, 7.2/17, 6.5/12]
    makefile: |
      ifneq (,$(findstring k,$(firstword -$(MAKEFLAGS))))
      r = keep-going
      endif
      all:
      	@echo '[$(r)]'
    steps:
      - args: [-i, -k]
        expect:
          stdout: |
            [keep-going]
      - args: [-i]
        expect:
          stdout: |
            []
  - name: long-spelling-gives-the-letter
    cites: [7.3/3, 5.7.3/8, 7.2/18, 8.2/29, 8.2/56, 9.8/55, 7.2/17]
    makefile: |
      ifneq (,$(findstring k,$(firstword -$(MAKEFLAGS))))
      r = keep-going
      endif
      all:
      	@echo '[$(r)]'
    args: [--keep-going]
    expect:
      stdout: |
        [keep-going]
  - name: long-options-and-variables-stay-out
    cites: [7.3/3, 7.3/4, 5.7.3/9, 7.2/12, 8.2/56, 9.5/1, 7.2/11, 5.7.3/7]
    makefile: |
      ifeq (-,$(firstword -$(MAKEFLAGS)))
      r = no letters
      endif
      all:
      	@echo '[$(r)]'
    args: [--no-print-directory, task=test]
    expect:
      stdout: |
        [no letters]
  - name: inherited-by-a-sub-make
    cites: [7.3/3, 5.7.3/1, 5.7.3/5, 7.2/18, 8.2/29, 8.2/56, 9.8/56, 9.8/85, 9.2/8, 5.7.1/2, 7.2/17, 7.2/43]
    makefile: |
      all:
      	@$(MAKE) -s sub
      sub:
      ifneq (,$(findstring k,$(firstword -$(MAKEFLAGS))))
      	@echo keep-going
      endif
    args: [-k]
    expect:
      stdout: |
        keep-going
