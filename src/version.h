#ifndef SRC_VERSION_H
#define SRC_VERSION_H

/* The Makefile reads this line for the names of packages. */
#define PARTREE_VERSION "1.1.0"

#endif
