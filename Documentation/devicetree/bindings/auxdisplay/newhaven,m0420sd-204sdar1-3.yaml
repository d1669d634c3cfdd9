# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/newhaven,m0420sd-204sdar1-3.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-compatible character vacuum fluorescent displays

maintainers:
  - The charvfd maintainers <maintainers@charvfd.example>

description:
  These modules take the commands of an HD44780 and add four brightness levels.
  Jumpers select an M68 or an i80 bus, either 4 or 8 bits wide. Some
  modules have a 3-wire serial mode, for three GPIOs or an SPI controller.

properties:
  compatible:
    description:
      A module that is not listed names itself first, and a listed relative
      second.
    minItems: 1
    maxItems: 2
    contains:
      enum:
        # models: hd44780
        - futaba,m202md15aj
        - futaba,m202md15fa
        - newhaven,m0216md-162mdbr2-j
        - newhaven,m0216sd-162sdar2-1
        - newhaven,m0420sd-204sdar1-3
        - noritake,cu16024-ux3j
        - noritake,cu16025-uw6j
        - noritake,cu16025-ux6j
        - noritake,cu16025ecpb-w6j
        - noritake,cu16029-uw1j
        - noritake,cu20024-ux3j
        - noritake,cu20025-uw1j
        - noritake,cu20025-ux1j
        - noritake,cu20025ecpb-w1j
        - noritake,cu20029-uw1j
        - noritake,cu20045-uw4j
        - noritake,cu20045-uw5a
        - noritake,cu20045-uw5j
        - noritake,cu20045-uw7j
        - noritake,cu20045scpb-u2j
        - noritake,cu20049-uw2j
        - noritake,cu24025-uw1j
        - noritake,cu40025-uw6a
        - noritake,cu40025-uw6j
        - princeton,pt6314
        - samsung,16t202da1j
        - samsung,20t202da2ja

  reg:
    description:
      On SPI, the chip select that drives STB. On I2C, the address of a PCF8574
      backpack.
    maxItems: 1

  backpack-pins:
    description:
      The PCF8574's pins for RS, R/W, E and DB4 to DB7. Without it they are 0, 1,
      2 and 4 to 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 7
    maxItems: 7
    items:
      maximum: 7

  spi-max-frequency:
    description: A rate above the module's 2 MHz is taken as 2 MHz.

  # The driver sets SPI mode 3 whether or not the node asks for it.
  spi-cpha: true
  spi-cpol: true
  spi-3wire: true

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  rs-gpios:
    description: Register select.
    maxItems: 1

  enable-gpios:
    description: E, the strobe of an M68 bus.
    maxItems: 1

  rw-gpios:
    description: R/W of an M68 bus. Leave it out if the pin is tied low.
    maxItems: 1

  wr-gpios:
    description: The write strobe of an i80 bus, active low.
    maxItems: 1

  rd-gpios:
    description:
      The read strobe of an i80 bus, active low. Leave it out if the pin is
      tied high. With a switched vcc-supply it needs a pull-up, such as
      GPIO_PULL_UP.
    maxItems: 1

  reset-gpios:
    description: Active low. A jumper connects it.
    maxItems: 1

  sck-gpios:
    description: The clock in serial mode.
    maxItems: 1

  mosi-gpios:
    description: SI, the data in serial mode.
    maxItems: 1

  cs-gpios:
    description: STB in serial mode, active low.
    maxItems: 1

  display-height-chars:
    description: Rows, for a relative of another size.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]

  display-width-chars:
    description: Columns, for a relative of another size.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  noritake,brightness-boost:
    description:
      Allow levels 3 and 4 of a CU-UX, which are 150 and 200 percent and shorten
      its life. It still starts at level 2, unless default-brightness says more.
    type: boolean

  default-brightness:
    maximum: 4

  greeting: true
  label: true
  read-enable: true
  settle-time-ns: true
  vcc-supply: true

required:
  - compatible

# M68, i80, 3-wire, and SPI or I2C
oneOf:
  - required: [enable-gpios]
  - required: [wr-gpios]
  - required: [sck-gpios]
  - required: [reg]

dependencies:
  enable-gpios: [data-gpios, rs-gpios]
  wr-gpios: [data-gpios, rs-gpios]
  rw-gpios: [enable-gpios]
  rd-gpios: [wr-gpios]
  sck-gpios: [mosi-gpios, cs-gpios]
  mosi-gpios: [sck-gpios]
  cs-gpios: [sck-gpios]
  backpack-pins: [reg]
  spi-3wire: [reg]
  spi-cpha: [reg]
  spi-cpol: [reg]
  spi-max-frequency: [reg]

allOf:
  - $ref: charvfd-common.yaml#

  - if:
      required: [reg]
    then:
      $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required: [read-enable]
    then:
      anyOf:
        - required: [rw-gpios]
        - required: [rd-gpios]

  - if:
      anyOf:
        - required: [sck-gpios]
        - required: [reg]
    then:
      properties:
        data-gpios: false
        rs-gpios: false
        reset-gpios: false

  # A schema cannot see the bus, but a PCF8574's address is no chip select's.
  - if:
      properties:
        reg:
          items:
            - maximum: 0x1f
      anyOf:
        - required: [sck-gpios]
        - required: [reg]
    then:
      properties:
        compatible:
          contains:
            enum:
              # models: hd44780 3wire
              - futaba,m202md15aj
              - futaba,m202md15fa
              - newhaven,m0216md-162mdbr2-j
              - newhaven,m0216sd-162sdar2-1
              - newhaven,m0420sd-204sdar1-3
              - noritake,cu16024-ux3j
              - noritake,cu16025-uw6j
              - noritake,cu16025-ux6j
              - noritake,cu16029-uw1j
              - noritake,cu20024-ux3j
              - noritake,cu20025-uw1j
              - noritake,cu20025-ux1j
              - noritake,cu20029-uw1j
              - noritake,cu20045-uw4j
              - noritake,cu20045-uw5a
              - noritake,cu20045-uw5j
              - noritake,cu20049-uw2j
              - noritake,cu24025-uw1j
              - princeton,pt6314
              - samsung,20t202da2ja
        backpack-pins: false
    else:
      properties:
        compatible:
          contains:
            enum:
              # models: hd44780 lcd_bus
              - futaba,m202md15aj
              - futaba,m202md15fa
              - newhaven,m0216md-162mdbr2-j
              - newhaven,m0216sd-162sdar2-1
              - newhaven,m0420sd-204sdar1-3
              - noritake,cu16025-uw6j
              - noritake,cu16025-ux6j
              - noritake,cu16025ecpb-w6j
              - noritake,cu16029-uw1j
              - noritake,cu20025-uw1j
              - noritake,cu20025-ux1j
              - noritake,cu20025ecpb-w1j
              - noritake,cu20029-uw1j
              - noritake,cu20045-uw4j
              - noritake,cu20045-uw5a
              - noritake,cu20045-uw5j
              - noritake,cu20045-uw7j
              - noritake,cu20045scpb-u2j
              - noritake,cu20049-uw2j
              - noritake,cu24025-uw1j
              - noritake,cu40025-uw6a
              - noritake,cu40025-uw6j
              - princeton,pt6314
              - samsung,16t202da1j

  - if:
      required: [reset-gpios]
    then:
      properties:
        compatible:
          contains:
            enum:
              # models: hd44780 reset
              - newhaven,m0216md-162mdbr2-j
              - newhaven,m0216sd-162sdar2-1
              - newhaven,m0420sd-204sdar1-3
              - noritake,cu16025-uw6j
              - noritake,cu16025ecpb-w6j
              - noritake,cu16029-uw1j
              - noritake,cu20025-uw1j
              - noritake,cu20025ecpb-w1j
              - noritake,cu20029-uw1j
              - noritake,cu20045-uw4j
              - noritake,cu20045-uw5a
              - noritake,cu20045-uw5j
              - noritake,cu20045-uw7j
              - noritake,cu20045scpb-u2j
              - noritake,cu20049-uw2j
              - noritake,cu24025-uw1j
              - noritake,cu40025-uw6a
              - noritake,cu40025-uw6j
              - princeton,pt6314
              - samsung,16t202da1j

  - if:
      properties:
        compatible:
          contains:
            enum:
              # models: hd44780 boost
              - noritake,cu16024-ux3j
              - noritake,cu16025-ux6j
              - noritake,cu20024-ux3j
              - noritake,cu20025-ux1j
    then:
      anyOf:
        - required:
            - noritake,brightness-boost
        - properties:
            default-brightness:
              maximum: 2
    else:
      properties:
        noritake,brightness-boost: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              # models: hd44780 !any_size
              - noritake,cu16024-ux3j
              - noritake,cu16025-uw6j
              - noritake,cu16025-ux6j
              - noritake,cu16025ecpb-w6j
              - noritake,cu16029-uw1j
              - noritake,cu20024-ux3j
              - noritake,cu20025-uw1j
              - noritake,cu20025-ux1j
              - noritake,cu20025ecpb-w1j
              - noritake,cu20029-uw1j
              - noritake,cu20045-uw4j
              - noritake,cu20045-uw5a
              - noritake,cu20045-uw5j
              - noritake,cu20045-uw7j
              - noritake,cu20045scpb-u2j
              - noritake,cu20049-uw2j
              - noritake,cu24025-uw1j
              - noritake,cu40025-uw6a
              - noritake,cu40025-uw6j
    then:
      properties:
        display-height-chars: false
        display-width-chars: false

  # The controller holds 80 characters, and these have 4 rows by default.
  - if:
      properties:
        display-height-chars:
          const: 4
      anyOf:
        - required: [display-height-chars]
        - properties:
            compatible:
              contains:
                enum:
                  # models: hd44780 rows=4
                  - newhaven,m0420sd-204sdar1-3
                  - noritake,cu20045-uw4j
                  - noritake,cu20045-uw5a
                  - noritake,cu20045-uw5j
                  - noritake,cu20045-uw7j
                  - noritake,cu20045scpb-u2j
                  - noritake,cu20049-uw2j
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    vfd {
        compatible = "samsung,16t202da1j";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        settle-time-ns = <1000>;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "newhaven,m0420sd-204sdar1-3";
            reg = <0>;
            spi-max-frequency = <2000000>;
            spi-cpha;
            spi-cpol;
            label = "front";
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "samsung,16t202da1j";
            reg = <0x27>;
        };
    };
