section: 5.7.1
rule: Make runs in a directory that no longer exists.
basis: quirk
cases:
  - name: curdir-is-empty
    note: GNU make goes on with an empty `CURDIR` when its directory is gone, and no makefile can rely on that.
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
