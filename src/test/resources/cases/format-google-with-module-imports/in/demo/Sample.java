package demo;

import   module java.sql;
import module java.base;

class Sample { List<Connection> open; }
