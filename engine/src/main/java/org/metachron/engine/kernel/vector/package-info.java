/**
 * The kernel with one run per byte lane of a vector. The only package that names the incubating
 * Vector API; nothing may load it unless that module is present. Internal.
 */
package org.metachron.engine.kernel.vector;
