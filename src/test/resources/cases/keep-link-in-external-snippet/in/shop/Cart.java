package shop;

import java.util.List;

/** Use it so. {@snippet class=demo.Elsewhere region=main} */
class Cart {}
