package shop;

import java.io.File;

/** Use it so. {@snippet file="use.txt"} */
class Till {}
