/** When archives and transformed documents are made again, and from what. */
package dev.eciton.itests.content;
