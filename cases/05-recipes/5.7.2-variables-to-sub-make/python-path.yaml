section: 5.7.2
rule: An exported variable reaches a sub-make, even one that means something to a language's runtime.
cites: [5.7.2/3, 5.7.2/4, 5.7.2/16, 5.7.1/2, 3.2/10, 5.7.2/19]
cases:
  - name: folder-with-modules-of-standard-names
    makefile: |
      export PYTHONPATH = .
      all:
      	@$(MAKE) --no-print-directory -f sub.mk
    files:
      sub.mk: "all: ; @echo '[$(PYTHONPATH)]'\n"
      signal.py: "raise SystemExit(1)\n"
      typing.py: "raise SystemExit(1)\n"
    expect:
      stdout: |
        [.]
