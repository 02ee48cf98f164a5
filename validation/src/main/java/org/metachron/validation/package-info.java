/** Makes docs/validation.md from the tables of finished studies. No part of the product. */
package org.metachron.validation;
