# A shorter report from the same files: the steel girders and their bearing, without the timber and the studies.
spenn: 1
include: [basis.yaml, girders.yaml]

project:
  title: Sluppen bridge
  subtitle: Assessment of the steel girders for use as a footbridge
  number: EX-01-1
  built: 1954
  notice: >
    A worked example, rebuilt from a published assessment with some inputs assumed.
    It is no assessment of the real bridge.
  revisions:
    - {revision: A, description: Worked example}
