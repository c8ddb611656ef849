/** Runs the built distribution, and Apache Ant beside it, as a user would. */
package dev.eciton.itests.support;
