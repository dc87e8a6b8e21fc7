package shop;

import java.io.File;
import java.util.List;

/** Use it so. {@snippet file="use.txt"} */
class Till {}
