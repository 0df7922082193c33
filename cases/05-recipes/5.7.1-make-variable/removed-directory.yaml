section: 5.7.1
rule: Make runs in a directory that no longer exists.
basis: observed
cases:
  - name: curdir-is-empty
    makefile: |
      all:
      	@mkdir gone; cd gone; rmdir ../gone; exec $(MAKE) -s -f $(CURDIR)/Makefile inner
      inner:
      	@echo '[$(CURDIR)]'
    expect:
      stdout: |
        []
      stderr: |
        make: getcwd: No such file or directory
