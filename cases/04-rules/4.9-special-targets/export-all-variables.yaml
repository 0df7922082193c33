section: 4.9
rule: "`.EXPORT_ALL_VARIABLES` exports every variable by default."
cases:
  - name: before-and-after-the-mention
    cites: [4.9/49, 5.7.2/3, 5.7.2/31]
    makefile: |
      early = 1
      all: ; @echo "[$$early] [$$late]"
      .EXPORT_ALL_VARIABLES:
      late = $(early)2
    expect:
      stdout: |
        [1] [12]

  - name: unexport-wins
    cites: [4.9/50, 5.7.2/25, 4.9/49, 5.7.2/3, 5.7.2/17]
    makefile: |
      .EXPORT_ALL_VARIABLES:
      shown = 1
      hidden = 2
      unexport hidden
      all: ; @echo "[$$shown] [$$hidden]"
    expect:
      stdout: |
        [1] []
