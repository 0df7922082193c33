section: 3.1.1
rule: A line may be of any length.
cases:
  - name: one-physical-line-of-300-kilobytes
    cites: [3.1.1/2, 3.3/22, 10.5.3/12, 8.2/53, 3.5/6, 3.3/1]
    requires: [awk]
    makefile: |
      include long.mk
      all:
      	@echo $(words $(x))
      long.mk:
      	@awk 'BEGIN { printf "x ="; for (i = 0; i < 60000; i++) printf " word"; print "" }' >$@
    expect:
      stdout: |
        60000
    writes: [long.mk]

  - name: five-thousand-continuations
    cites: [3.1.1/2, 3.1.1/4, 3.3/22, 10.5.3/12, 8.2/53, 3.5/6, 3.3/1, 3.1.1/8]
    requires: [awk]
    makefile: |
      include long.mk
      all:
      	@echo $(words $(x))
      long.mk:
      	@awk 'BEGIN { print "x = \\"; for (i = 0; i < 5000; i++) print "word \\"; print "end" }' >$@
    expect:
      stdout: |
        5001
    writes: [long.mk]
