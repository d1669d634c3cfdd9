# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hp,ld220.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Vacuum fluorescent pole displays

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  The customer displays of tills, as the child of a UART with an RS-232
  transceiver. hp,ld220 stands for any display that is set to the ESC/POS
  commands, and partnertech,cd5220 for any that is set to the CD5220 commands.

properties:
  compatible:
    enum:
      # models: uart !escape
      - hp,ld220
      - partnertech,cd5220
      - wincor,ba63
      - wincor,ba66

  current-speed:
    description: The baud rate that the display is set to.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [300, 600, 1200, 2400, 4800, 9600, 19200, 38400]
    default: 9600

  parity:
    description:
      The parity that the display is set to. Without it, odd on Wincor's
      displays and none on the others.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, even, odd]

  default-brightness:
    maximum: 4

  greeting: true
  label: true
  vcc-supply: true

required:
  - compatible

allOf:
  - $ref: charvfd-common.yaml#
  - $ref: /schemas/serial/serial-peripheral-props.yaml#

  - properties:
      read-enable: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              # models: ba63
              - wincor,ba63
              - wincor,ba66
    then:
      properties:
        current-speed:
          enum: [1200, 2400, 4800, 9600]
        default-brightness:
          maximum: 1

unevaluatedProperties: false

examples:
  - |
    serial {
        display {
            compatible = "hp,ld220";
        };
    };
