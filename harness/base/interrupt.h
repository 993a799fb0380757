/* Ctrl-C and its kin as a request to wind down. A second Ctrl-C ends the program at once. */
#ifndef BASE_INTERRUPT_H
#define BASE_INTERRUPT_H

void catch_interrupts(void);
/* The signal received, or 0. */
int interrupt_signal(void);

#endif
