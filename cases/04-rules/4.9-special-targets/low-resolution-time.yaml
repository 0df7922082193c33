section: 4.9
rule: A prerequisite of `.LOW_RESOLUTION_TIME` is current if it is dated at the start of the second in which its source changed.
cases:
  - name: same-second
    cites: [4.9/33, 4.9/37, 4.9/39, 4.9/40, 10.5.3/12, 9.2/8, 4.3/2, 4.10/4]
    makefile: |
      .LOW_RESOLUTION_TIME: coarse
      all: coarse fine
      coarse fine: in ; @echo $@
      times:
      	@touch in
      	@TZ=UTC0 touch -t $$(TZ=UTC0 date -r in +%Y%m%d%H%M.%S) coarse fine
    steps:
      - args: [times]
        expect: {}
        writes: [coarse, fine, in]
      - expect:
          stdout: |
            fine

  - name: next-second
    cites: [4.9/40, 4.2/15, 10.5.3/12, 9.2/8]
    makefile: |
      .LOW_RESOLUTION_TIME: coarse
      coarse: in ; @echo $@
      times:
      	@touch -t 200102030405.06 coarse
      	@touch -t 200102030405.07 in
    steps:
      - args: [times]
        expect: {}
        writes: [coarse, in]
      - expect:
          stdout: |
            coarse

  - name: warns-of-a-fraction
    basis: quirk
    note: Nothing relies on this warning, which the manual does not mention.
    makefile: |
      .LOW_RESOLUTION_TIME: coarse
      all: coarse ; @echo all
      coarse: in ; @echo $@
      times:
      	@touch coarse
      	@touch -t 200102030405.05 in
    steps:
      - args: [times]
        expect: {}
        writes: [coarse, in]
      - expect:
          stdout: |
            all
          stderr: |
            make: *** Warning: .LOW_RESOLUTION_TIME file 'coarse' has a high resolution time stamp
