# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hp,ld220.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character vacuum fluorescent displays with only a serial input

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  The customer displays of tills, and modules like them, as the child of a UART.
  Most need an RS-232 transceiver. epson,escpos stands for any display that is
  set to the ESC/POS commands, and partnertech,cd5220 for any that is set to the
  CD5220 commands.

properties:
  compatible:
    description:
      A module that is not listed names itself first, and a listed relative
      second.
    minItems: 1
    maxItems: 2
    contains:
      enum:
        # models: uart !parallel
        - epson,dm-d110
        - epson,dm-d210
        - epson,escpos
        - hp,ld220
        - hp,ld220-hp
        - ibm,surepos-vfd
        - logiccontrols,pd3000
        - matrixorbital,vk202-25
        - matrixorbital,vk202-25-legacy
        - matrixorbital,vk204-25
        - matrixorbital,vk204-25-legacy
        - partnertech,cd5220
        - wincor,ba63
        - wincor,ba66

  current-speed:
    description: The baud rate that the display is set to.
    $ref: /schemas/types.yaml#/definitions/uint32

  parity:
    description: The parity that the display is set to.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, even, odd]

  default-brightness: true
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

  # limits: uart !parallel
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,escpos
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - epson,dm-d110
              - epson,dm-d210
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [2400, 4800, 9600, 19200, 38400, 57600, 115200]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - hp,ld220
              - hp,ld220-hp
              - partnertech,cd5220
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [300, 600, 1200, 2400, 4800, 9600, 19200, 38400]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - wincor,ba63
              - wincor,ba66
    then:
      properties:
        default-brightness:
          maximum: 1
        current-speed:
          enum: [1200, 2400, 4800, 9600]
          default: 9600
        parity:
          default: odd
  - if:
      properties:
        compatible:
          contains:
            enum:
              - logiccontrols,pd3000
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [600, 1200, 2400, 4800, 9600, 19200]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - ibm,surepos-vfd
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [9600]
          default: 9600
        parity:
          default: none
  - if:
      properties:
        compatible:
          contains:
            enum:
              - matrixorbital,vk202-25
              - matrixorbital,vk202-25-legacy
              - matrixorbital,vk204-25
              - matrixorbital,vk204-25-legacy
    then:
      properties:
        default-brightness:
          maximum: 4
        current-speed:
          enum: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]
          default: 19200
        parity:
          default: none

unevaluatedProperties: false

examples:
  - |
    serial {
        display {
            compatible = "epson,dm-d110", "epson,escpos";
        };
    };
