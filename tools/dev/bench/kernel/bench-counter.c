// SPDX-License-Identifier: GPL-2.0
/*
 * Lets programs read an instruction counter. Under -icount, QEMU feeds each
 * CPU's counter with the instructions of all CPUs, in every context.
 */
#include <linux/module.h>
#include <linux/perf/arm_pmuv3.h>
#include <linux/smp.h>

static void start_counting(void *unused)
{
	write_sysreg(ARMV8_PMUV3_PERFCTR_INST_RETIRED | ARMV8_PMU_INCLUDE_EL2, pmevtyper0_el0);
	write_sysreg(BIT(0), pmcntenset_el0);
	write_sysreg(ARMV8_PMU_PMCR_E, pmcr_el0);
	write_sysreg(ARMV8_PMU_USERENR_ER, pmuserenr_el0);
}

static int __init counter_init(void)
{
	on_each_cpu(start_counting, NULL, true);
	return 0;
}
module_init(counter_init);

/* The counter runs on, and the module need not stay. */
static void __exit counter_exit(void)
{
}
module_exit(counter_exit);

MODULE_DESCRIPTION("An instruction counter for the charvfd benchmark");
MODULE_LICENSE("GPL");
